"""Counts a lexicon's reviews by cuisine with DataFrames, as the published studies did. spark-peer.ts runs it."""

import json
import re
import sys
import time

from pyspark.sql import SparkSession
from pyspark.sql import functions as F

asked = json.load(sys.stdin)
spark = (
    SparkSession.builder.master("local[*]")
    .config("spark.driver.memory", asked["memory"])
    .config("spark.driver.host", "127.0.0.1")
    .config("spark.ui.enabled", "false")
    .config("spark.ui.showConsoleProgress", "false")
    .config("spark.log.level", "ERROR")
    .config("spark.local.dir", asked["scratch"])
    .config("spark.sql.shuffle.partitions", "8")
    .getOrCreate()
)

# Given schemas spare Spark a pass over the files to infer them.
reviews = spark.read.json(asked["reviews"], schema="business_id STRING, stars DOUBLE, text STRING")
businesses = spark.read.json(asked["businesses"], schema="business_id STRING, categories STRING")
known = spark.sql(
    "SELECT inline(from_json(:pairs, 'ARRAY<STRUCT<category: STRING, cuisine: STRING>>'))",
    args={"pairs": json.dumps([{"category": a, "cuisine": b} for a, b in asked["cuisines"]])},
)
cuisines = (
    businesses.select("business_id", F.split("categories", ", ").alias("categories"))
    .where(F.array_contains("categories", "Restaurants"))
    .select("business_id", F.explode("categories").alias("category"))
    .join(F.broadcast(known), "category")
    .select("business_id", "cuisine")
    .distinct()
    .cache()
)
cuisines.count()


def by_cuisine(table, words):
    started = time.perf_counter()
    matches = F.lower("text").rlike("|".join(map(re.escape, words)))
    rows = (
        table.select("business_id", matches.cast("int").alias("matches"))
        .join(F.broadcast(cuisines), "business_id")
        .groupBy("cuisine")
        .agg(F.count("*").alias("reviews"), F.sum("matches").alias("matches"))
        .collect()
    )
    return {"seconds": time.perf_counter() - started, "counts": {row.cuisine: row.matches for row in rows}}


def measure(table):
    # The first query warms the JVM and the file cache.
    by_cuisine(table, ["warm"])
    return [by_cuisine(table, words) for words in asked["lexicons"]]


over_json = measure(reviews)
reviews.write.parquet(f"{asked['scratch']}/reviews")
cached = spark.read.parquet(f"{asked['scratch']}/reviews").cache()
cached.count()
print(json.dumps({"version": spark.version, "json": over_json, "parquet": measure(cached)}))
spark.stop()
