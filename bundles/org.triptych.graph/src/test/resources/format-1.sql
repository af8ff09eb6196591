CREATE TABLE graph_info (
  g_id VARCHAR PRIMARY KEY, g_name VARCHAR, key_word VARCHAR,
  start_day DATE DEFAULT CURRENT_DATE NOT NULL, update_day DATE DEFAULT CURRENT_DATE NOT NULL, etc VARCHAR);
CREATE TABLE vertex (
  g_id VARCHAR REFERENCES graph_info ON DELETE CASCADE, v_id VARCHAR, PRIMARY KEY (g_id, v_id));
CREATE TABLE vertex_att (
  g_id VARCHAR, v_id VARCHAR, vatt_name VARCHAR, vatt_value VARCHAR NOT NULL,
  vatt_type VARCHAR DEFAULT 'string' NOT NULL, PRIMARY KEY (g_id, v_id, vatt_name),
  FOREIGN KEY (g_id, v_id) REFERENCES vertex ON DELETE CASCADE);
CREATE TABLE edge (
  g_id VARCHAR, e_id VARCHAR, vx_id VARCHAR NOT NULL, vy_id VARCHAR NOT NULL, dir BOOLEAN NOT NULL,
  PRIMARY KEY (g_id, e_id));
CREATE INDEX edge_x ON edge (g_id, vx_id);
CREATE INDEX edge_y ON edge (g_id, vy_id);
ALTER TABLE edge ADD FOREIGN KEY (g_id, vx_id) REFERENCES vertex ON DELETE CASCADE;
ALTER TABLE edge ADD FOREIGN KEY (g_id, vy_id) REFERENCES vertex ON DELETE CASCADE;
CREATE TABLE edge_att (
  g_id VARCHAR, e_id VARCHAR, eatt_name VARCHAR, eatt_value VARCHAR NOT NULL,
  eatt_type VARCHAR DEFAULT 'string' NOT NULL, PRIMARY KEY (g_id, e_id, eatt_name),
  FOREIGN KEY (g_id, e_id) REFERENCES edge ON DELETE CASCADE);
CREATE TABLE graph_format AS SELECT 1 AS version;
INSERT INTO graph_info (g_id) VALUES ('g');
INSERT INTO vertex VALUES ('g', 'a'), ('g', 'b');
INSERT INTO vertex_att VALUES ('g', 'a', 'label', 'café', 'string');
INSERT INTO edge VALUES ('g', 'e1', 'a', 'b', TRUE);
INSERT INTO edge_att VALUES ('g', 'e1', 'weight', '2', 'int');
