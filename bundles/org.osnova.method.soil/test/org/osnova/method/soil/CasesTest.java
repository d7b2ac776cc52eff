package org.osnova.method.soil;

import org.osnova.testkit.PluginTest;

class CasesTest extends PluginTest {}
