package org.osnova.method.fill;

import org.osnova.testkit.PluginTest;

class CasesTest extends PluginTest {}
