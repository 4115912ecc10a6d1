"""The FilterSet that docs/back-ends.md describes, over a table of two rows. See script.ts for the protocol."""

import json
import sys

import django
from django.conf import settings

settings.configure(
    INSTALLED_APPS=["django_filters"],
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": ":memory:"}},
)
django.setup()

import django_filters as filters
from django.db import connection, models
from django.http import QueryDict
from django.utils.http import urlencode

BRANDS = ["hoka", "Ünï 😀", "100%", "%2C", "a+b c", "a,b;c", "a&b=c#d", "[a].b", " padded "]


class Shoe(models.Model):
    name = models.TextField()
    brand = models.TextField()
    price = models.FloatField()
    stock = models.BooleanField()

    class Meta:
        app_label = "shop"


class NumberInFilter(filters.BaseInFilter, filters.NumberFilter):
    pass


class ShoeFilter(filters.FilterSet):
    q = filters.CharFilter("name", "contains")
    brand = filters.MultipleChoiceFilter(choices=[(brand, brand) for brand in BRANDS])
    id__in = NumberInFilter("id")
    price = filters.RangeFilter()
    stock = filters.BooleanFilter()
    ordering = filters.OrderingFilter(fields=["price", "name"])


with connection.schema_editor() as editor:
    editor.create_model(Shoe)
Shoe.objects.create(name="Clifton", brand="hoka", price=140, stock=True)
Shoe.objects.create(name="Plain", brand="100%", price=40, stock=False)


def filtered(query):
    return ShoeFilter(QueryDict(query), Shoe.objects.all())


def read(query):
    form = filtered(query).form
    if not form.is_valid():
        raise ValueError(form.errors.as_text())
    data = form.cleaned_data
    price = data["price"]
    return {
        "q": data["q"],
        "brand": data["brand"],
        "ids": data["id__in"] or [],
        "price": price and {"min": price.start, "max": price.stop},
        "stock": data["stock"],
        "ordering": data["ordering"] or [],
    }


def rows(query):
    """What a FilterView lists, which is nothing if the form has an error."""
    shoes = filtered(query)
    return [shoe.name for shoe in shoes.qs] if shoes.is_valid() else []


ACTIONS = {
    "versions": lambda _: f"Django {django.__version__}, django-filter {filters.__version__}",
    "brands": lambda _: BRANDS,
    "read": read,
    "rows": rows,
    "link": lambda values: urlencode(values, doseq=True),
    "form": lambda query: filtered(query).form.as_p(),
}

for line in sys.stdin.buffer:
    action, argument = json.loads(line)
    try:
        answer = {"result": ACTIONS[action](argument)}
    except Exception as error:
        answer = {"error": f"{type(error).__name__}: {error}"}
    print(json.dumps(answer, default=float), flush=True)
