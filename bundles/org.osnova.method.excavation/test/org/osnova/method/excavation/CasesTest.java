package org.osnova.method.excavation;

import org.osnova.testkit.PluginTest;

class CasesTest extends PluginTest {}
