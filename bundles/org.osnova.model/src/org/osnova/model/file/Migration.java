package org.osnova.model.file;

/**
 * Brings a plug-in's analyses and traits up from an older version of its model. A plug-in that renames or changes a key raises the
 * {@code version} in its package's {@code osnova} annotation and registers one of these as a service.
 */
public interface Migration {

    /** Changes one analysis or trait in place, from {@code version} to the next. It is called once for each version. */
    void upgrade(Json.Members object, int version);
}
