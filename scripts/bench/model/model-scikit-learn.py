"""The scikit-learn peer: sublinear TF-IDF of words and pairs, and logistic regression."""

import json
import sys
import time

from sklearn.feature_extraction.text import TfidfVectorizer
from sklearn.linear_model import LogisticRegression
from sklearn.pipeline import make_pipeline

training_file, texts_file, output_file = sys.argv[1:]

with open(training_file, encoding="utf-8") as lines:
    labels, texts = zip(*(line.split(" ", 1) for line in lines))
stars = [int(label[-1]) for label in labels]

# The default tokens drop digits and punctuation, which costs accuracy, and the default solver is slower.
model = make_pipeline(
    TfidfVectorizer(ngram_range=(1, 2), sublinear_tf=True, min_df=2, token_pattern=r"\S+"),
    LogisticRegression(C=4, solver="saga", tol=1e-3, random_state=1),
)
wall, cpu = time.perf_counter(), time.process_time()
model.fit(texts, stars)
training = {"wall": time.perf_counter() - wall, "cpu": time.process_time() - cpu}

with open(texts_file, encoding="utf-8") as lines:
    rows = [dict(zip(model.classes_, row)) for row in model.predict_proba(list(lines))]
probabilities = [[row.get(each, 0) for each in range(1, 6)] for row in rows]

with open(output_file, "w", encoding="utf-8") as output:
    json.dump({"training": training, "probabilities": probabilities}, output)
