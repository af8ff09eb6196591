/**
 * Graphs in five SQL tables, embedded or on PostgreSQL, with graph files and algorithms. After Park and Chu, "A Study on
 * the Design of Database Library for the Management of Graph Represented Data".
 */
package org.triptych.graph;
