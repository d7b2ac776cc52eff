package org.osnova.method.reinforced;

import org.osnova.testkit.PluginTest;

class CasesTest extends PluginTest {}
