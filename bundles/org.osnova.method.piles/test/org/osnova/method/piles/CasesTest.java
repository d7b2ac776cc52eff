package org.osnova.method.piles;

import org.osnova.testkit.PluginTest;

class CasesTest extends PluginTest {}
