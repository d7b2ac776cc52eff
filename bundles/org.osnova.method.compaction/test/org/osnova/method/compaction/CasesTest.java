package org.osnova.method.compaction;

import org.osnova.testkit.PluginTest;

class CasesTest extends PluginTest {}
