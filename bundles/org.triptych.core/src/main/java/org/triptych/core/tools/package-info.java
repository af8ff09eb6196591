/** Low-level tools for the engines of this project. Not API: the bundle exports them to its friends alone. */
package org.triptych.core.tools;
