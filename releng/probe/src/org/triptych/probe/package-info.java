/** A plug-in of the plain IDE, which knows Triptych only by its extension ids. It is never shipped. */
package org.triptych.probe;
