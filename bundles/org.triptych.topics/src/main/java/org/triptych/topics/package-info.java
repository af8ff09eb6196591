/** Topic maps after ISO 13250-2, as values: an edit gives a new map, which shares what stayed with the old one. */
package org.triptych.topics;
