// On a page whose widgets use Python, this starts it while the rest of the page is still loading.
import { start } from "./runtime.js";

start();
