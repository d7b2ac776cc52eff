package org.osnova.method.shallow;

import org.osnova.testkit.PluginTest;

class CasesTest extends PluginTest {}
