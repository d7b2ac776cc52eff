package org.osnova.method.collapsible;

import org.osnova.testkit.PluginTest;

class CasesTest extends PluginTest {}
