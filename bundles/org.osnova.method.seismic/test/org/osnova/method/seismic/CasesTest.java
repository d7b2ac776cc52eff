package org.osnova.method.seismic;

import org.osnova.testkit.PluginTest;

class CasesTest extends PluginTest {}
