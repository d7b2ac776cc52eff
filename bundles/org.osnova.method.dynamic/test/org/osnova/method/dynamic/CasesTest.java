package org.osnova.method.dynamic;

import org.osnova.testkit.PluginTest;

class CasesTest extends PluginTest {}
