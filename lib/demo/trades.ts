/** A kind of business. */
export interface Trade {
  /** Yelp's categories, the defining one first. */
  categories: string[];
  weight: number;
  /** The share of reviews that call it authentic. */
  authenticity: number;
  /** The usual number of dollar signs. */
  price: number;
  /** The last word of its name. */
  signs: string[];
  /** Its dishes, or its services. */
  offers: string[];
  serves: "meals" | "mornings" | "services";
}

const trade =
  (serves: Trade["serves"], ...general: string[]) =>
  (
    categories: string,
    weight: number,
    authenticity: number,
    price: number,
    signs: string,
    offers: string,
  ): Trade => ({
    categories: [...categories.split(", "), ...general],
    ...{ weight, authenticity, price, serves, signs: signs.split(", "), offers: offers.split(", ") },
  });

const restaurant = trade("meals", "Restaurants");
const counter = trade("mornings", "Food");
const service = trade("services");

// prettier-ignore
export const TRADES: Trade[] = [
  restaurant("Mexican, Tacos", 85, 0.21, 1.4, "Taqueria, Cantina, Cocina", "carnitas, mole, al pastor taco, guacamole, pozole, birria, horchata, chile relleno, carne asada, salsa verde"),
  restaurant("Chinese, Szechuan, Dim Sum", 60, 0.15, 1.5, "Wok, Dumpling House, Garden", "mapo tofu, roast duck, wonton soup, chow fun, scallion pancake, pork bun, fried rice, kung pao chicken, congee"),
  restaurant("Japanese, Sushi Bars, Ramen", 55, 0.1, 2.3, "Sushi, Izakaya, Ramen Bar", "tonkotsu ramen, sashimi, tempura, miso soup, gyoza, chicken katsu, udon, yellowtail, eel roll"),
  restaurant("Thai", 40, 0.19, 1.8, "Thai Kitchen, Thai Table", "pad thai, green curry, tom yum, papaya salad, khao soi, larb, mango sticky rice, satay, massaman"),
  restaurant("Indian", 38, 0.2, 1.9, "Tandoor, Curry House", "biryani, garlic naan, dosa, butter chicken, saag paneer, vindaloo, dal, samosa, mango lassi"),
  restaurant("Vietnamese", 30, 0.16, 1.3, "Pho, Noodle House", "pho, banh mi, bun bo hue, summer roll, lemongrass pork, broken rice, vermicelli bowl, iced coffee"),
  restaurant("Korean, Barbeque", 25, 0.19, 2, "Korean Grill, Tofu House", "bibimbap, bulgogi, kimchi stew, galbi, japchae, banchan, tteokbokki, seafood pancake"),
  restaurant("Cuban, Caribbean", 18, 0.18, 1.5, "Cafetería, Cuban Café", "ropa vieja, lechón, cubano, yuca, picadillo, flan, black bean soup, cortadito"),
  restaurant("Peruvian, Latin American", 14, 0.17, 2, "Cevichería, Rotisserie", "ceviche, lomo saltado, causa, pisco sour, ají de gallina, rotisserie chicken, chaufa"),
  restaurant("Italian, Pizza, Wine Bars", 105, 0.13, 2.3, "Trattoria, Osteria, Cucina", "lasagna, gnocchi, carbonara, risotto, tiramisu, burrata, margherita pizza, osso buco, cannoli, focaccia"),
  restaurant("French, Wine Bars", 42, 0.09, 3, "Bistro, Brasserie", "duck confit, onion soup, steak frites, crème brûlée, cassoulet, bouillabaisse, soufflé, pâté, quiche"),
  restaurant("Greek, Mediterranean", 42, 0.15, 1.8, "Taverna, Gyro House", "gyro, moussaka, souvlaki, spanakopita, tzatziki, baklava, grilled octopus, saganaki"),
  restaurant("Spanish, Tapas Bars", 26, 0.13, 2.6, "Tapas, Bodega", "paella, jamón, gazpacho, sangria, tortilla, chorizo, manchego, garlic shrimp"),
  restaurant("German, Beer Gardens", 20, 0.17, 2, "Bierhaus, Keller", "schnitzel, bratwurst, spaetzle, pretzel, sauerbraten, strudel, red cabbage, potato salad"),
  restaurant("Irish, Pubs, Nightlife", 16, 0.1, 1.9, "Pub, Public House", "shepherd's pie, corned beef, soda bread, lamb stew, boxty, stout, colcannon"),
  restaurant("Middle Eastern, Lebanese, Halal", 26, 0.14, 1.6, "Mezze, Shawarma", "hummus, falafel, shawarma, tabbouleh, kibbeh, baba ghanoush, lentil soup, kofta"),
  restaurant("Ethiopian, African", 14, 0.16, 1.8, "Ethiopian Table, Injera House", "injera, doro wat, tibs, kitfo, shiro, veggie platter, sambusa, honey wine"),
  restaurant("American (Traditional), Burgers, Diners", 75, 0.015, 1.7, "Diner, Grill, Tavern", "cheeseburger, meatloaf, club sandwich, milkshake, pot roast, omelet, apple pie, french toast, chili"),
  restaurant("American (New), Cocktail Bars, Nightlife", 55, 0.01, 2.7, "Kitchen, Supper Club, Provisions", "short rib, beet salad, halibut, pork belly, flatbread, cheese board, roast chicken, old fashioned"),
  restaurant("Soul Food, Southern", 22, 0.07, 1.6, "Porch, Smokehouse", "fried chicken, catfish, cornbread, peach cobbler, mac and cheese, brisket, banana pudding, okra"),
  restaurant("Cajun/Creole, Seafood", 22, 0.1, 2.1, "Oyster House, Boil", "gumbo, jambalaya, étouffée, po' boy, crawfish, bread pudding, boudin, blackened redfish"),
  counter("Coffee & Tea", 40, 0.01, 1.2, "Coffee, Roasters", "latte, cold brew, espresso, chai, scone, cappuccino, matcha, bagel"),
  counter("Bakeries, Desserts", 28, 0.04, 1.4, "Bakery, Bakehouse", "croissant, sourdough, cinnamon roll, carrot cake, lemon tart, brownie, baguette, éclair"),
  service("Hair Salons, Beauty & Spas", 32, 0, 2.2, "Salon, Barbers", "haircut, color, blowout, beard trim, balayage, manicure"),
  service("Auto Repair, Automotive", 32, 0, 2, "Auto, Garage", "oil change, brake job, alignment, inspection, tire rotation, tune-up"),
  service("Bikes, Sporting Goods, Shopping", 22, 0, 2.2, "Cycles, Outfitters", "bike fitting, wheel repair, rental, overhaul, special order, trade-in"),
];
