package org.osnova.method.soilpiles;

import org.osnova.testkit.PluginTest;

class CasesTest extends PluginTest {}
