package org.osnova.method.durability;

import org.osnova.testkit.PluginTest;

class CasesTest extends PluginTest {}
