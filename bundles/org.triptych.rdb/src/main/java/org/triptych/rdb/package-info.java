/** Relational databases as OWL ontologies: the schema as a TBox, and the rows as an ABox that stays in the database. */
package org.triptych.rdb;
