package org.osnova.method.swelling;

import org.osnova.testkit.PluginTest;

class CasesTest extends PluginTest {}
