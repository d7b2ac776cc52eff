/** What other plug-ins may take from the soil plug-in. */
@NonNullByDefault
package org.osnova.method.soil.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
