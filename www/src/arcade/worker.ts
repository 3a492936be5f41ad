import init, { initThreadPool, threadCount } from "../../wasm/arcade/solarium";
import { serve } from "../engine/serve";
import { jobs } from "./jobs";

serve({ init, initThreadPool, threadCount }, jobs);
