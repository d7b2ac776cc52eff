package org.osnova.method.pyramidal;

import org.osnova.testkit.PluginTest;

class CasesTest extends PluginTest {}
