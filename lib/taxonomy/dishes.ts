// Dishes and drinks that reviewers name, in the singular and without accents. Each line leans to one part of the
// world, so that no cuisine's dishes go unrecognised more than another's.
const NAMES = `
  burger cheeseburger hamburger sandwich sub wrap melt club hoagie cheesesteak reuben dog slider fries wing rib brisket
  bbq barbecue steak filet ribeye chop meatloaf chili gumbo jambalaya etouffee grits biscuit gravy cornbread waffle pancake
  omelet omelette benedict hash bacon egg toast bagel chowder bisque soup stew salad coleslaw mac casserole poutine poke
  chicken beef pork lamb duck veal turkey goat oxtail sausage meatball fish salmon tuna shrimp prawn crab lobster oyster
  scallop mussel clam calamari octopus catfish trout halibut cod tofu rice bean potato mushroom eggplant cheese sauce bread
  pizza pie calzone stromboli pasta spaghetti lasagna ravioli gnocchi risotto linguine fettuccine carbonara bolognese
  rigatoni tortellini marinara alfredo parmesan parmigiana marsala bruschetta antipasto prosciutto burrata focaccia panini
  margherita tiramisu cannoli gelato espresso cappuccino crepe croissant baguette quiche escargot souffle macaron brulee fondue
  tapa paella sangria gyro souvlaki moussaka spanakopita saganaki tzatziki baklava schnitzel bratwurst brat sauerkraut spaetzle
  strudel pretzel pierogi kielbasa goulash borscht banger scone
  taco burrito enchilada quesadilla tamale fajita nacho torta tostada sope gordita chimichanga flauta relleno huevos chilaquiles
  carnita carnitas asada pastor barbacoa chorizo lengua birria pozole posole menudo mole guacamole guac salsa queso tortilla chip elote
  ceviche empanada arepa pupusa plantain tostones mofongo lechon lomo vieja cubano jerk churro flan horchata margarita mojito
  sushi sashimi nigiri maki roll tempura teriyaki katsu ramen udon soba miso gyoza edamame hibachi bento yakitori sake
  noodle dumpling wonton potsticker bao bun dimsum sum mein congee hotpot boba pho banh vermicelli broth curry pad satay larb
  laksa rendang adobo lumpia pancit kimchi bibimbap bulgogi galbi banchan naan roti dosa idli samosa pakora biryani tikka masala
  tandoori vindaloo korma saag paneer dal daal chaat chutney lassi chai momo
  hummus falafel shawarma kebab kabob pita tabbouleh dolma couscous tagine injera tibs
  cake cheesecake cupcake brownie cookie donut doughnut muffin pastry pudding cobbler custard sundae shake milkshake smoothie
  coffee latte tea beer wine cocktail martini lemonade`;

const DISHES = new Set(NAMES.split(/\s+/).filter(Boolean));

/** The dish that a word in lower case names, in the singular or the plural. */
export const dishOf = (word: string) =>
  [word, word.replace(/s$/, ""), word.replace(/es$/, ""), word.replace(/ies$/, "y")].find((form) =>
    DISHES.has(form),
  );

const PARTS = new Set(
  "pad sum mein mac club sub melt chop sauce banh dog vieja asada tikka brulee relleno".split(" "),
);

/** Whether a dish's word says little without the one beside it. */
export const isPartOfName = (dish: string) => PARTS.has(dish);
