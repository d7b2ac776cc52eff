package org.osnova.method.undermining;

import org.osnova.testkit.PluginTest;

class CasesTest extends PluginTest {}
