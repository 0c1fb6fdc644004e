#!/usr/bin/env node
import { loadProgram } from './program';

loadProgram(__dirname).run();
