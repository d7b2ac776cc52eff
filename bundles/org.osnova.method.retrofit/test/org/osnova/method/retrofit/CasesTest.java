package org.osnova.method.retrofit;

import org.osnova.testkit.PluginTest;

class CasesTest extends PluginTest {}
