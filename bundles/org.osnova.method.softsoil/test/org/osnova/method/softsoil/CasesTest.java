package org.osnova.method.softsoil;

import org.osnova.testkit.PluginTest;

class CasesTest extends PluginTest {}
