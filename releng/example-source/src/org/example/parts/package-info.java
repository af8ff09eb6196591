/** A kind of source that uses only Triptych's API. It is built and tested with Triptych, but not shipped. */
package org.example.parts;
