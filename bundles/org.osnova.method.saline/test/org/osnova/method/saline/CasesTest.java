package org.osnova.method.saline;

import org.osnova.testkit.PluginTest;

class CasesTest extends PluginTest {}
