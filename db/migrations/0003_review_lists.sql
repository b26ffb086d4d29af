CREATE TABLE `review_lists` (
	`list` integer NOT NULL,
	`gaps` blob NOT NULL
);
--> statement-breakpoint
CREATE INDEX `review_lists_list` ON `review_lists` (`list`);