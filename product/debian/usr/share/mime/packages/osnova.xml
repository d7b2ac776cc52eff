<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-osnova">
    <comment>Osnova project</comment>
    <comment xml:lang="ru">Проект Osnova</comment>
    <sub-class-of type="application/json"/>
    <icon name="osnova"/>
    <glob pattern="*.osnova"/>
  </mime-type>
</mime-info>
