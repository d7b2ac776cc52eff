package org.osnova.method.adjacent;

import org.osnova.testkit.PluginTest;

class CasesTest extends PluginTest {}
