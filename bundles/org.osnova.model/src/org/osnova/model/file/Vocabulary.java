package org.osnova.model.file;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;

/** The classes that the installed plug-ins add to the file. */
public interface Vocabulary {

    /** The class of the analysis with this {@code method}. */
    Optional<EClass> analysis(String method);

    /** The class of the soil trait with this {@code kind}. */
    Optional<EClass> trait(String kind);

    /** The migration of the plug-in that owns the class, if it has one. */
    Optional<Migration> migration(EClass type);
}
