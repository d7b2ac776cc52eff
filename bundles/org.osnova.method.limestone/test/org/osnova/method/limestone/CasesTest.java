package org.osnova.method.limestone;

import org.osnova.testkit.PluginTest;

class CasesTest extends PluginTest {}
