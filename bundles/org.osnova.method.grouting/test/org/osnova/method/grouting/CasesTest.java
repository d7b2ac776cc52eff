package org.osnova.method.grouting;

import org.osnova.testkit.PluginTest;

class CasesTest extends PluginTest {}
