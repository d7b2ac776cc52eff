package org.osnova.method.rammedpit;

import org.osnova.testkit.PluginTest;

class CasesTest extends PluginTest {}
