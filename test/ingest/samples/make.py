"""Writes the samples that need another program: openpyxl, pyarrow and 7-Zip. Run it in this folder."""

import datetime
import hashlib
import json
import os
import subprocess

import openpyxl
import pyarrow
import pyarrow.parquet
from openpyxl.utils.datetime import CALENDAR_MAC_1904

book = openpyxl.Workbook()
book.epoch = CALENDAR_MAC_1904
book.active.append(["stars", "date", "text"])
book.active.append([4, datetime.date(2016, 2, 29), "Crêpes & cider 🥞"])
book.active.append([2, datetime.datetime(2019, 12, 31, 23, 59, 58), "=( soggy"])
book.save("openpyxl-1904.xlsx")

users = pyarrow.table(
    {
        "user_id": [f"u{n}" for n in range(2500)],
        "friends": [None if n % 11 == 0 else ["f"] * (n % 7) for n in range(2500)],
        "votes": [{"useful": n % 5, "cool": n % 3} for n in range(2500)],
    }
)
for version in "12":
    pyarrow.parquet.write_table(
        users,
        f"pages-v{version}.parquet",
        compression="zstd",
        data_page_version=f"{version}.0",
        data_page_size=1,
        write_batch_size=700,
        dictionary_pagesize_limit=1000,
    )

# The two equal texts lie 40 KB apart, which is beyond the reach of plain Deflate.
far = hashlib.sha512(b"far").hexdigest()
with open("reviews.json", "w") as file:
    for text in [far, "pie " * 10_000 + "end", far]:
        print(json.dumps({"stars": 3, "text": text}), file=file)
subprocess.run(["7zz", "a", "-mm=Deflate64", "-mx=9", "deflate64.zip", "reviews.json"], check=True)
os.remove("reviews.json")
