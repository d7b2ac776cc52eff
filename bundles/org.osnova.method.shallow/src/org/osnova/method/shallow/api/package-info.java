/** The procedures for a footing that other plug-ins build on. */
@NonNullByDefault
package org.osnova.method.shallow.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
