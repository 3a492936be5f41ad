import init, { initThreadPool, threadCount } from "../../../wasm/sol/solarium";
import { serve } from "../../engine/serve";
import { jobs } from "./jobs";

serve({ init, initThreadPool, threadCount }, jobs);
