/** The standalone product: its window, menus and welcome page. An IDE gets none of this. */
package org.triptych.app.internal;
