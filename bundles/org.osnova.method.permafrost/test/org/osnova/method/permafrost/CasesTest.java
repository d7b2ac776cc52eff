package org.osnova.method.permafrost;

import org.osnova.testkit.PluginTest;

class CasesTest extends PluginTest {}
