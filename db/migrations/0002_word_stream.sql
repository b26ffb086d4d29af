CREATE TABLE `review_stream` (
	`first` integer PRIMARY KEY NOT NULL,
	`block` blob NOT NULL
);
--> statement-breakpoint
CREATE TABLE `tip_stream` (
	`first` integer PRIMARY KEY NOT NULL,
	`block` blob NOT NULL
);
--> statement-breakpoint
DROP TABLE review_vocabulary;
--> statement-breakpoint
DROP TABLE tip_vocabulary;
--> statement-breakpoint
DROP TABLE review_index;
--> statement-breakpoint
DROP TABLE tip_index;
--> statement-breakpoint
-- These hold words by number, as lib/corpus/words/postings.ts writes them. The stream has their positions.
CREATE VIRTUAL TABLE review_index USING fts5(text, content='', columnsize=0, detail=none, tokenize=ascii);
--> statement-breakpoint
CREATE VIRTUAL TABLE tip_index USING fts5(text, content='', columnsize=0, detail=none, tokenize=ascii);
--> statement-breakpoint
DROP TABLE business_attributes;
--> statement-breakpoint
-- Drizzle cannot declare WITHOUT ROWID, which halves this table by making its key its only index.
CREATE TABLE business_attributes (
	business integer NOT NULL,
	name text NOT NULL,
	value text NOT NULL,
	PRIMARY KEY(business, name)
) WITHOUT ROWID;
