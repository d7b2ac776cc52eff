package org.osnova.method.frostheave;

import org.osnova.testkit.PluginTest;

class CasesTest extends PluginTest {}
