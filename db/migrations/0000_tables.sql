CREATE TABLE `arrays` (
	`name` text PRIMARY KEY NOT NULL,
	`bytes` blob NOT NULL
);
--> statement-breakpoint
CREATE TABLE `business_attributes` (
	`business` integer NOT NULL,
	`name` text NOT NULL,
	`value` text NOT NULL,
	PRIMARY KEY(`business`, `name`)
);
--> statement-breakpoint
CREATE TABLE `business_categories` (
	`business` integer NOT NULL,
	`category` text NOT NULL,
	PRIMARY KEY(`business`, `category`)
);
--> statement-breakpoint
CREATE INDEX `business_categories_category` ON `business_categories` (`category`,`business`);--> statement-breakpoint
CREATE TABLE `business_cuisines` (
	`business` integer NOT NULL,
	`cuisine` text NOT NULL,
	`region` text,
	PRIMARY KEY(`business`, `cuisine`)
);
--> statement-breakpoint
CREATE TABLE `businesses` (
	`row` integer PRIMARY KEY NOT NULL,
	`id` text NOT NULL,
	`name` text,
	`address` text,
	`city` text,
	`city_as_written` text,
	`state` text,
	`postal_code` text,
	`latitude` real,
	`longitude` real,
	`stars` real,
	`review_count` integer,
	`is_open` integer,
	`is_restaurant` integer NOT NULL,
	`price` integer,
	`hours` text
);
--> statement-breakpoint
CREATE INDEX `businesses_id` ON `businesses` (`id`);--> statement-breakpoint
CREATE TABLE `checkins` (
	`row` integer PRIMARY KEY NOT NULL,
	`business_id` text,
	`business` integer NOT NULL,
	`visits` integer NOT NULL,
	`clock` text NOT NULL,
	`times` blob,
	`grid` blob
);
--> statement-breakpoint
CREATE TABLE `documents` (
	`name` text PRIMARY KEY NOT NULL,
	`json` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `reviews` (
	`row` integer PRIMARY KEY NOT NULL,
	`id` text,
	`business_id` text,
	`user_id` text,
	`stars` integer NOT NULL,
	`date` text,
	`useful` integer,
	`funny` integer,
	`cool` integer,
	`text` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `tips` (
	`row` integer PRIMARY KEY NOT NULL,
	`business_id` text,
	`user_id` text,
	`date` text,
	`compliments` integer,
	`text` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `users` (
	`row` integer PRIMARY KEY NOT NULL,
	`id` text NOT NULL,
	`name` text,
	`review_count` integer,
	`average_stars` real,
	`since` text,
	`useful` integer,
	`funny` integer,
	`cool` integer,
	`fans` integer,
	`friends` integer,
	`elite` text,
	`compliments` integer
);
