-- Contentless indexes: each rowid is a `row` of its table.
CREATE VIRTUAL TABLE review_index USING fts5(text, content='', columnsize=0, tokenize="ascii tokenchars '_~'");
--> statement-breakpoint
CREATE VIRTUAL TABLE tip_index USING fts5(text, content='', columnsize=0, tokenize="ascii tokenchars '_~'");
--> statement-breakpoint
CREATE VIRTUAL TABLE business_index USING fts5(name, city, content='', columnsize=0, tokenize="ascii tokenchars '_~'");
--> statement-breakpoint
CREATE VIRTUAL TABLE review_vocabulary USING fts5vocab(review_index, row);
--> statement-breakpoint
CREATE VIRTUAL TABLE tip_vocabulary USING fts5vocab(tip_index, row);
