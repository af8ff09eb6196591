-- A small shop, for SQLite, PostgreSQL and H2. Make it with: sqlite3 shop.db < shop.sql
CREATE TABLE "role" ("name" VARCHAR(20) PRIMARY KEY);
CREATE TABLE "user" ("id" INTEGER PRIMARY KEY, "name" VARCHAR(40) NOT NULL, "email" VARCHAR(40), "password" VARCHAR(40),
  "role_id" VARCHAR(20), "active" BOOLEAN, FOREIGN KEY ("role_id") REFERENCES "role" ("name"));
CREATE TABLE "customer" ("id" INTEGER PRIMARY KEY, "category" VARCHAR(20), "salutation" VARCHAR(10), "first_name" VARCHAR(40),
  "last_name" VARCHAR(40), "birth_date" DATE, FOREIGN KEY ("id") REFERENCES "user" ("id"));
CREATE TABLE "category" ("id" INTEGER PRIMARY KEY, "name" VARCHAR(40) NOT NULL, "parent_id" INTEGER,
  FOREIGN KEY ("parent_id") REFERENCES "category" ("id"));
CREATE TABLE "product" ("ean_code" CHAR(13) PRIMARY KEY, "name" VARCHAR(40) NOT NULL, "category_id" INTEGER NOT NULL,
  "price" DECIMAL(8, 2) NOT NULL, "manufacturer" VARCHAR(40), "notes" VARCHAR(80), "description" VARCHAR(80), "image" VARCHAR(80),
  FOREIGN KEY ("category_id") REFERENCES "category" ("id"));
CREATE TABLE "order" ("id" INTEGER PRIMARY KEY, "customer_id" INTEGER NOT NULL, "total_price" DECIMAL(8, 2), "created_at" TIMESTAMP NULL,
  FOREIGN KEY ("customer_id") REFERENCES "customer" ("id"));
CREATE TABLE "order_item" ("id" INTEGER PRIMARY KEY, "order_id" INTEGER NOT NULL, "number_of_items" INTEGER, "product_ean_code" CHAR(13),
  "total_price" DECIMAL(8, 2), FOREIGN KEY ("order_id") REFERENCES "order" ("id"),
  FOREIGN KEY ("product_ean_code") REFERENCES "product" ("ean_code"));

INSERT INTO "role" VALUES ('buyer'), ('clerk');
INSERT INTO "user" VALUES (1, 'quartet', 'quartet@example.org', NULL, 'buyer', TRUE), (2, 'school', NULL, NULL, 'buyer', FALSE),
  (3, 'counter', NULL, NULL, 'clerk', TRUE);
INSERT INTO "customer" VALUES (1, 'trade', NULL, 'Harbour', 'Quartet', '1998-04-01'), (2, 'education', NULL, 'Hill', 'School', NULL);
INSERT INTO "category" VALUES (1, 'Instruments', NULL), (2, 'Strings', 1), (3, 'Parts', NULL);
INSERT INTO "product" VALUES ('2000000000015', 'Violin', 2, 850, 'Workshop', NULL, 'Spruce and maple', NULL),
  ('2000000000022', 'Cello', 2, 2400, 'Workshop', NULL, NULL, NULL), ('77', 'Rosin', 3, 6.5, NULL, NULL, NULL, NULL);
INSERT INTO "order" VALUES (1, 1, 3250, '2026-03-02 14:30:00'), (2, 2, 19.5, '2026-05-11 09:00:00'), (3, 1, 6.5, NULL);
INSERT INTO "order_item" VALUES (1, 1, 1, '2000000000015', 850), (2, 1, 1, '2000000000022', 2400), (3, 2, 3, '77', 19.5), (4, 3, 1, '77', 6.5);
