package org.osnova.method.loesspiles;

import org.osnova.testkit.PluginTest;

class CasesTest extends PluginTest {}
