"""Writes study_statistics.json: seeded fixtures with what SciPy and statsmodels make of them.

    pip install scipy statsmodels pandas && python test/reference/study_statistics.py && npm run format
"""

import json
from pathlib import Path

import numpy as np
import pandas as pd
import statsmodels.formula.api as smf
from scipy import stats
from statsmodels.stats.contingency_tables import Table2x2
from statsmodels.stats.proportion import confint_proportions_2indep, proportion_confint


def two_by_two(table):
    (a, b), (c, d) = table
    yates, plain = (stats.chi2_contingency(table, correction=on) for on in (True, False))
    return {
        "table": table,
        "chiSquared": yates[0],
        "p": yates[1],
        "chiSquaredUncorrected": plain[0],
        "pUncorrected": plain[1],
        "fisherP": stats.fisher_exact(table)[1],
        "fisherPOneSided": stats.fisher_exact(table, alternative="greater")[1],
        "difference": confint_proportions_2indep(a, a + b, c, c + d, method="wald"),
        "oddsRatio": Table2x2(table).oddsratio_confint(),
    }


def rate(trials, hits):
    """Korn and Graubard's interval in Wilson's form, with the jackknife done by really leaving each out."""
    n, y = np.array(trials), np.array(hits)
    p = y.sum() / n.sum()
    variance = sum((np.delete(y, i).sum() / np.delete(n, i).sum() - p) ** 2 for i in range(len(n)))
    df = float(f"{max(1, n.sum() ** 2 / (n**2).sum() - 1):.2g}")
    size = min(n.sum(), p * (1 - p) / variance) * (stats.norm.ppf(0.975) / stats.t.ppf(0.975, df)) ** 2
    return {"trials": trials, "hits": hits, "interval": proportion_confint(p * size, size, method="wilson")}


def reviews():
    random = np.random.default_rng(1)
    rows = []
    for business in range(60):
        a, price, own = business % 2, random.integers(0, 5), random.normal(0, 0.5)
        for _ in range(int(random.lognormal(3.2, 0.8)) + 1):
            stars, band, first = random.integers(1, 6), random.integers(0, 4), int(random.random() < 0.3)
            odds = -1 + own + 0.3 * a + 0.5 * a * first - 0.15 * stars + 0.3 * band - 0.1 * price
            rows.append((business, a, price, stars, band, first, int(random.random() < 1 / (1 + np.exp(-odds)))))
    return pd.DataFrame(rows, columns="business a price stars band first second".split())


def odds(formula, frame, term):
    model = smf.logit(formula, frame)
    plain = model.fit(disp=0)
    clustered = model.fit(disp=0, cov_type="cluster", cov_kwds={"groups": frame.business})
    left_out = [smf.logit(formula, frame[frame.business != each]).fit(disp=0).params[term] for each in frame.business.unique()]
    return {
        "logOdds": plain.params[term],
        "naiveStandardError": plain.bse[term],
        "uncorrectedStandardError": clustered.bse[term],
        "jackknifeStandardError": np.sqrt(((np.array(left_out) - plain.params[term]) ** 2).sum()),
    }


def against_reference(frame, by, group, reference, covariates):
    pair = frame[frame[by].isin([group, reference])].assign(member=lambda rows: (rows[by] == group).astype(int))
    return odds("second ~ member" + covariates, pair, "member")


frame = reviews()
frame_by_cuisine = frame.assign(cuisine=[["Italian", "Thai", "Mexican"][business % 3] for business in frame.business])
using = frame[frame["first"] == 1]
adjust = " + C(stars) + C(band) + C(price)"
tables = [[[4976, 56472], [1187, 15705]], [[3, 9], [8, 2]], [[54, 542], [16, 159]], [[5, 5], [5, 5]], [[1, 40], [2, 300]]]
reference = {
    "twoByTwo": [two_by_two(table) for table in tables],
    "rates": [rate([40, 25, 10, 5, 60, 33, 8], [9, 1, 4, 0, 3, 12, 1]), rate([900, 20, 30, 10], [18, 4, 2, 1])],
    # One review a word: business (two digits), in A, price, stars, length band, uses the first, uses the second.
    "reviews": " ".join(f"{row[0]:02}" + "".join(map(str, row[1:])) for row in frame.itertuples(index=False)),
    "odds": {
        "allReviews": odds("second ~ a", frame, "a"),
        "clustered": odds("second ~ a", using, "a"),
        "adjusted": odds("second ~ a" + adjust, using, "a"),
        "otherReviews": odds("second ~ a * first" + adjust, frame, "a"),
        "contrast": odds("second ~ a * first" + adjust, frame, "a:first"),
    },
    "againstItalian": {
        cuisine: against_reference(frame_by_cuisine, "cuisine", cuisine, "Italian", adjust) for cuisine in ["Mexican", "Thai"]
    },
    "againstCheapest": {
        price: against_reference(frame, "price", price, 1, " + C(stars) + C(band)") for price in [2, 3, 4]
    },
}
Path(__file__).with_suffix(".json").write_text(json.dumps(reference))
